import { Archive } from "../../archive/archive.ts";
import { verifyArchive } from "../../archive/verify.ts";
import { describeVerification } from "../../report/archive/verification.ts";
import { standardOutput } from "../streams.ts";
import { EXIT } from "../terminal.ts";

export function verify({ archive, head }: { readonly archive: string; readonly head?: string }): void {
  const verification = verifyArchive(Archive.open(archive), head);
  standardOutput.write(describeVerification(verification));
  if (verification.faults.length > 0) process.exitCode = EXIT.faults;
}
