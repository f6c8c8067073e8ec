import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import type { Findings } from "../findings";
import { inMegabytes, TABLE_LIMITS } from "../limits";

const NEEDED = /^xl\/(_rels\/[^/]+\.rels|[^/]+\.xml|worksheets\/[^/]+\.xml)$/;

/**
 * The workbook's XML parts by path. The sizes that the archive declares are checked before anything is unpacked,
 * and unpacking stops as soon as a part outgrows its declared size.
 */
export async function unpackWorkbook(bytes: Buffer, findings: Findings): Promise<Map<string, Buffer>> {
  const damaged = () => findings.refuse("damaged-workbook");
  const tooLarge = () => findings.refuse("unpacks-too-large", {}, { limit: inMegabytes(TABLE_LIMITS.unpackedBytes) });

  const { archive, entries } = await listEntries(bytes).catch(damaged);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > TABLE_LIMITS.unpackedBytes) tooLarge();
  const has = (path: string) => entries.some(({ fileName }) => fileName === path);
  if (!has("xl/workbook.xml")) {
    const format = has("content.xml") ? "OpenDocument" : has("xl/workbook.bin") ? "xlsb" : "zip";
    findings.refuse("unsupported-format", {}, { format });
  }

  const open = promisify<Entry, NodeJS.ReadableStream>(archive.openReadStream.bind(archive));
  const parts = new Map<string, Buffer>();
  for (const entry of entries.filter(({ fileName }) => NEEDED.test(fileName))) {
    const part = await open(entry)
      .then(buffer)
      .catch((error: Error) =>
        /too many bytes/.test(error.message)
          ? findings.refuse("false-size", {}, { limit: inMegabytes(TABLE_LIMITS.unpackedBytes) })
          : damaged(),
      );
    parts.set(entry.fileName, part);
  }
  return parts;
}

function listEntries(bytes: Buffer): Promise<{ archive: ZipFile; entries: Entry[] }> {
  return new Promise((resolve, reject) => {
    yauzl.fromBuffer(bytes, { validateEntrySizes: true }, (error, archive) => {
      if (error) return reject(error);
      const entries: Entry[] = [];
      archive.on("entry", (entry: Entry) => entries.push(entry));
      archive.on("end", () => resolve({ archive, entries }));
      archive.on("error", reject);
    });
  });
}
