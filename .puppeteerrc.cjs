// The launcher fetches a browser only where none is installed.
module.exports = { skipDownload: true };
