/** Hands a file that was made in the browser to its downloads. */
export function saveFile(name: string, content: BlobPart, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, '_').replace(/^\.+/, '_');
  link.click();
  // Safari reads the address only after the user has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
