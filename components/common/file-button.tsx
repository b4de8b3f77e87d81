import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  /** The name of the hidden file field. */
  readonly name: string;
  readonly children: ComponentChildren;
  readonly multiple?: boolean;
  onFile(file: File, ...more: File[]): void;
}

export function FileButton({ name, children, multiple, onFile }: FileButtonProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="button" onClick={() => field.current?.click()}>
        {children}
      </button>
      <input
        ref={field}
        type="file"
        name={name}
        multiple={multiple}
        hidden
        onChange={({ currentTarget }) => {
          const [file, ...more] = Array.from(currentTarget.files ?? []);
          // Otherwise the same file, once mended, could not be picked again.
          currentTarget.value = '';
          if (file) onFile(file, ...more);
        }}
      />
    </>
  );
}
