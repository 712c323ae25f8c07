const handles = new WeakMap<File, FileSystemFileHandle>();

/** Where a file lies on the disk, if the browser lets the page write it back. */
export function handleOf(file: File): FileSystemFileHandle | undefined {
  return handles.get(file);
}

export function keepHandle(file: File, handle: FileSystemFileHandle | undefined): File {
  if (handle) handles.set(file, handle);
  return file;
}

/** The same file under another path. */
export function renamed(file: File, path: string): File {
  return keepHandle(new File([file], path, { lastModified: file.lastModified }), handleOf(file));
}

/** A file from the disk cannot be read again once it has changed there. Its copy can. */
export function inMemory(file: File, bytes: Uint8Array<ArrayBuffer>): File {
  const copy = new File([bytes], file.name, { lastModified: file.lastModified });
  return keepHandle(copy, handleOf(file));
}
