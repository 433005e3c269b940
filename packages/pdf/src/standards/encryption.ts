// AES-256 by revision 6 of the standard security handler: ISO 32000-2, 7.6.4. pdfkit has only revision 5, which that
// standard withdraws because its passwords can be guessed too fast.
import { createCipheriv, createHash, randomBytes } from "node:crypto";
import { invalidOption, type ResolvedEncryption } from "@fulgur/api";
import saslprep from "@mongodb-js/saslprep";
import type { Cipher } from "../writer/index.js";

const LONGEST_PASSWORD = 127;
const BLOCK = 16;
const NO_BYTES = Buffer.alloc(0);

function passwordBytes(password: string, option: string): Buffer {
  let prepared: string;
  try {
    prepared = saslprep(password, { allowUnassigned: true });
  } catch {
    // The cause is left out, so that nothing of a password can reach a log.
    throw invalidOption(`encryption.${option} has a control character, or mixes text of both directions.`);
  }
  const bytes = Buffer.from(prepared);
  if (bytes.length <= LONGEST_PASSWORD) return bytes;
  throw invalidOption(`encryption.${option} is longer than the ${LONGEST_PASSWORD} bytes that PDF allows.`);
}

function encryptBlocks(key: Buffer, data: Buffer, vector: Buffer = Buffer.alloc(BLOCK)): Buffer {
  return createCipheriv(`aes-${key.length * 8}-cbc`, key, vector)
    .setAutoPadding(false)
    .update(data);
}

/** Algorithm 2.B. */
function hardenedHash(password: Buffer, salt: Buffer, userEntry: Buffer): Buffer {
  let key = createHash("sha256").update(password).update(salt).update(userEntry).digest();
  for (let round = 1; ; round++) {
    const unit = Buffer.concat([password, key, userEntry]);
    const mixed = encryptBlocks(key.subarray(0, 16), Buffer.alloc(64 * unit.length, unit), key.subarray(16, 32));
    // The first 16 bytes as one number, modulo 3: as 256 is 1 modulo 3, their sum serves.
    const choice = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    key = createHash(["sha256", "sha384", "sha512"][choice]).update(mixed).digest();
    if (round >= 64 && mixed[mixed.length - 1] <= round - 32) return key.subarray(0, 32);
  }
}

/** Algorithms 8 and 9: what checks a password, and the file's key locked with it. */
function passwordEntries(password: Buffer, fileKey: Buffer, userEntry: Buffer): [check: Buffer, lockedKey: Buffer] {
  const [checkSalt, keySalt] = [randomBytes(8), randomBytes(8)];
  return [
    Buffer.concat([hardenedHash(password, checkSalt, userEntry), checkSalt, keySalt]),
    encryptBlocks(hardenedHash(password, keySalt, userEntry), fileKey),
  ];
}

/** Table 22, whose bits count from 1. Bits 1 and 2 are clear, and the unused ones are set. */
function permissionFlags({ permissions }: ResolvedEncryption): number {
  const bits: [bit: number, isAllowed: boolean][] = [
    [3, permissions.printing !== false],
    [4, permissions.modifying],
    [5, permissions.copying],
    [6, permissions.annotating],
    [9, permissions.fillingForms],
    [10, permissions.contentAccessibility],
    [11, permissions.documentAssembly],
    [12, permissions.printing === true],
  ];
  return bits.reduce((flags, [bit, isAllowed]) => (isAllowed ? flags : flags & ~(1 << (bit - 1))), ~0b11);
}

export function createCipher(encryption: ResolvedEncryption): Cipher {
  const { userPassword, ownerPassword } = encryption;
  const fileKey = randomBytes(32);
  // Without an owner's password nobody gets one, so that the user's does not lift the permissions.
  const owner = ownerPassword === undefined ? randomBytes(32) : passwordBytes(ownerPassword, "ownerPassword");
  const [U, UE] = passwordEntries(passwordBytes(userPassword, "userPassword"), fileKey, NO_BYTES);
  const [O, OE] = passwordEntries(owner, fileKey, U);
  const P = permissionFlags(encryption);
  // Algorithm 10.
  const permissions = Buffer.concat([Buffer.alloc(8, 0xff), Buffer.from("Tadb"), randomBytes(4)]);
  permissions.writeInt32LE(P);
  const filters = { CF: { StdCF: { CFM: "AESV3", AuthEvent: "DocOpen", Length: 32 } }, StmF: "StdCF", StrF: "StdCF" };
  const entries = { O, OE, U, UE, P, Perms: encryptBlocks(fileKey, permissions) };
  return {
    dictionary: { Filter: "Standard", V: 5, R: 6, Length: 256, ...filters, ...entries },
    encrypt(bytes) {
      const vector = randomBytes(BLOCK);
      const cipher = createCipheriv("aes-256-cbc", fileKey, vector);
      return Buffer.concat([vector, cipher.update(bytes), cipher.final()]);
    },
  };
}
