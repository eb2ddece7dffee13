import type { JSX } from "preact";
import { showNumber } from "../../../report/documents/locale.ts";
import { refusal } from "../../../values/diagnostics.ts";
import { type DataChoice, UPLOAD_MEGABYTES, type Upload, type VersionChoice } from "../../protocol.ts";
import type { Understood } from "../../worker/valuing.ts";
import { post } from "../shared/api.ts";
import { useBench, useLanguage, useWords } from "../shared/bench.ts";
import { Select } from "../shared/controls.tsx";
import { useJob, useWork, type Work } from "../shared/hooks.ts";
import { Problems, Status } from "../shared/status.tsx";
import { RUNNING } from "../words/running.ts";

type Named = readonly [path: string, file: File];

interface Uploading {
  readonly work: Work;
  add(files: Promise<readonly Named[]>): void;
  drop(event: DragEvent): void;
}

const READING_OPTIONS: readonly (readonly [keyof DataChoice["reading"], readonly string[]])[] = [
  ["encoding", ["utf-8", "windows-1251", "koi8-r", "ibm866"]],
  ["decimal", ["point", "comma"]],
  ["dateOrder", ["dmy", "mdy"]],
];

/** A dropped folder keeps its paths, since a folder's name may say which table its files fill. */
async function filesUnder(entry: FileSystemEntry): Promise<Named[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Named[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await filesUnder(inner)));
  }
}

async function droppedFiles({ items }: DataTransfer): Promise<Named[]> {
  const each = [...items].map((item): Promise<Named[]> | Named[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry) return filesUnder(entry);
    return file ? [[file.name, file]] : [];
  });
  return (await Promise.all(each)).flat();
}

export function useUploading(onStart: () => void): Uploading {
  const words = useWords(RUNNING);
  const { data, setData } = useBench();
  const [work, start] = useWork<void>();
  const add: Uploading["add"] = (coming) => {
    onStart();
    start(async ({ signal, report }) => {
      const files = await coming;
      const added: Upload[] = [];
      for (const [path, file] of files) {
        if (file.size > UPLOAD_MEGABYTES * 1024 ** 2) throw refusal(words.tooLarge(UPLOAD_MEGABYTES), { file: path });
        report?.({ done: added.length, total: files.length });
        added.push({ path, id: await post<string>("uploads", file, { signal }) });
      }
      if (added.length === 0) return;
      const kept = data.uploads.filter(({ path }) => !added.some((each) => each.path === path));
      // Real files are never mixed with an example's invented ones, unless the example is then chosen again.
      setData({ uploads: [...kept, ...added], set: data.set === "given" ? data.set : "" });
    });
  };
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    add(droppedFiles(event.dataTransfer));
  };
  return { work, add, drop };
}

function FileTable({ files }: Pick<Understood, "files">): JSX.Element {
  const language = useLanguage();
  const words = useWords(RUNNING);
  return (
    <table class="plain" aria-label={words.files}>
      <thead>
        <tr>
          <th>{words.file}</th>
          <th>{words.table}</th>
          <th class="number">{words.rows}</th>
          <th>{words.readAs}</th>
          <th>{words.ignored}</th>
        </tr>
      </thead>
      <tbody>
        {files.map(({ file, sheet, format, table, title, used, rows, ignoredColumns }) => (
          <tr>
            <td>{sheet ? `${file} [${sheet}]` : file}</td>
            <td>
              {title?.[language] ?? table}{" "}
              {!used && <span class="badge warning">{table ? words.unused : words.unmatched}</span>}
            </td>
            <td class="number">{used && showNumber(rows, language)}</td>
            <td class="muted format">{words.format(format)}</td>
            <td class="muted">{ignoredColumns.join(", ")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function FilesPanel({
  methodology,
  uploading,
}: {
  readonly methodology: VersionChoice;
  readonly uploading: Uploading;
}): JSX.Element {
  const words = useWords(RUNNING);
  const { data, setData } = useBench();
  const { set, uploads, reading } = data;
  const job = useJob("files", set || uploads.length > 0 ? { methodology, data: { set, uploads, reading } } : undefined);
  const pick = ({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>): void => {
    uploading.add(Promise.resolve([...(input.files ?? [])].map((file): Named => [file.name, file])));
    input.value = "";
  };
  return (
    <div class="files">
      {!set.startsWith("archive:") && (
        <div class="intake">
          <div class="dropzone">
            <label class="button">
              {words.addFiles}
              <input type="file" class="unseen" multiple onChange={pick} />
            </label>
            <p class="muted">
              {words.drop} {set !== "" && uploads.length > 0 && words.replaces}
            </p>
            <ul class="chips">
              {uploads.map((upload) => (
                <li key={upload.path}>
                  {upload.path}
                  <button
                    type="button"
                    class="link"
                    aria-label={words.remove(upload.path)}
                    onClick={() => setData({ uploads: uploads.filter((each) => each !== upload) })}
                  >
                    ×
                  </button>
                </li>
              ))}
            </ul>
          </div>
          {READING_OPTIONS.map(([name, options]) => (
            <Select
              label={words[name]}
              value={reading[name] ?? ""}
              onChange={(value) => setData({ reading: { ...reading, [name]: value || undefined } })}
            >
              <option value="">{words.automatic}</option>
              {options.map((option) => (
                <option value={option}>{words.options[option] ?? option}</option>
              ))}
            </Select>
          ))}
        </div>
      )}
      <div class="understood">
        <Status work={uploading.work} />
        <Status work={job} />
        <Problems problems={job.result?.warnings} />
        {job.result && <FileTable files={job.result.files} />}
      </div>
    </div>
  );
}
