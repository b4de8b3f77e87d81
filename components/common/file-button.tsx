import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  /** The name of the hidden file field. */
  readonly name: string;
  readonly children: ComponentChildren;
  onFile(file: File): void;
}

export function FileButton({ name, children, onFile }: FileButtonProps): JSX.Element {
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
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Otherwise the same file, once mended, could not be picked again.
          currentTarget.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
