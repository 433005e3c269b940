// Options whose values are templates, to be filled with each record.
import { basename, dirname } from "node:path";
import { type Attachment, check, type Encryption, FulgurError, mergeOptions, type Options, toList } from "@fulgur/api";
import { Roots } from "@fulgur/engine";
import type { TemplateSource } from "@fulgur/template";
import { badRecord } from "../records/record.js";

/** What the command can say and the options cannot. */
export interface FlagPatterns {
  readonly attachments?: readonly { readonly name?: string; readonly path: string }[];
  readonly facturX?: string;
  /** Passwords from the environment, which may hold any characters. */
  readonly literalPasswords?: readonly string[];
}

export interface PatternReader {
  fill(template: TemplateSource): Promise<string>;
  bytes(path: string, role: string): Uint8Array;
}

const TAGS = /\{\{.*?\}\}|\{%.*?%\}/gs;
const PASSWORDS = ["userPassword", "ownerPassword"] as const;

/** A text with a template's tag in it. */
type Pattern = string & { readonly hasTags: true };

export const isPattern = (value: unknown): value is Pattern => typeof value === "string" && value.search(TAGS) >= 0;

const omitting = <Shape extends object>(shape: Shape, names: readonly string[]): Shape => ({
  ...shape,
  ...Object.fromEntries(names.map((name) => [name, undefined])),
});

async function fillPassword(pattern: string, reader: PatternReader): Promise<string> {
  const password = await reader.fill({ name: "The password", text: pattern }).catch((error) => {
    // Any other message may quote the secret.
    const isHarmless = error instanceof FulgurError && error.message.endsWith("is not defined.");
    throw isHarmless ? error : new FulgurError("template", "The password cannot be made from this record.");
  });
  // What is left of `A-{{ pin }}` without a pin would be the same for all.
  if (password.trim() === "" || password.trim() === pattern.replace(TAGS, "").trim())
    throw badRecord("The password is empty.");
  return password;
}

export class OptionPatterns {
  /** The options that are the same for every record. */
  readonly fixed: Options;
  readonly #given: Options;
  readonly #flags: FlagPatterns;
  readonly #metadata: readonly (readonly [name: string, value: unknown])[];
  readonly #passwords: readonly (typeof PASSWORDS)[number][];
  readonly #roots: readonly string[];

  /** `given` is not yet validated, since a pattern is no locale or date. */
  constructor(given: Options, flags: FlagPatterns, template: string) {
    const { metadata, encryption, locale } = given;
    const fields = Object.entries(check.isRecord(metadata) ? metadata : {});
    const isLiteral = (password: string | undefined) => flags.literalPasswords?.includes(password ?? "");
    this.#given = given;
    this.#flags = flags;
    this.#roots = toList(given.root ?? dirname(template));
    this.#metadata = fields.filter(([, value]) => toList(value).some(isPattern));
    this.#passwords = PASSWORDS.filter((name) => isPattern(encryption?.[name]) && !isLiteral(encryption?.[name]));
    const left = omitting<Encryption>({ ...encryption }, this.#passwords);
    this.fixed = {
      ...given,
      ...(isPattern(locale) && { locale: undefined }),
      ...(this.#metadata.length > 0 && {
        metadata: omitting(
          { ...metadata },
          this.#metadata.map(([name]) => name),
        ),
      }),
      ...(this.#passwords.length > 0 && {
        encryption: (left.userPassword ?? left.ownerPassword) === undefined ? undefined : left,
      }),
    };
  }

  get templates(): TemplateSource[] {
    const { locale, encryption } = this.#given;
    const { attachments = [], facturX } = this.#flags;
    const texts = [
      ...this.#metadata.flatMap(([, value]) => toList(value)),
      ...this.#passwords.map((name) => encryption?.[name]),
      ...attachments.flatMap(({ name, path }) => [name, path]),
      ...[locale, facturX],
    ];
    return texts.filter(isPattern).map((text) => ({ name: "<option>", text }));
  }

  /** Whether a fixed password looks like a mistyped pattern, such as `{{ pin }`. */
  get hasDoubtfulPassword(): boolean {
    const passwords = PASSWORDS.map((name) => this.fixed.encryption?.[name] ?? "");
    return passwords.some((each) => /\{[{%]|[}%]\}/.test(each) && !this.#flags.literalPasswords?.includes(each));
  }

  /** The name of one that only a record's own file can honour. */
  get ownFileOption(): string | undefined {
    if (this.#passwords.length > 0) return "encryption (--password)";
    if (this.#flags.facturX !== undefined) return "facturX (--factur-x)";
    return this.#flags.attachments?.length ? "attachments (--attach)" : undefined;
  }

  /** They lie over `fixed`. */
  async fill(reader: PatternReader): Promise<Options> {
    const { locale, encryption, attachments: fixedAttachments = [] } = this.#given;
    const { attachments = [], facturX } = this.#flags;
    const fill = async (name: string, value: unknown) =>
      isPattern(value) ? reader.fill({ name: `The ${name}`, text: value }) : value;
    let options: Options = isPattern(locale) ? { locale: await reader.fill({ name: "The locale", text: locale }) } : {};
    for (const [name, value] of this.#metadata) {
      const list = Array.isArray(value) && (await Promise.all(value.map((each) => fill(name, each)))).filter(Boolean);
      options = mergeOptions(options, { metadata: { [name]: list || (await fill(name, value)) } });
    }
    for (const name of this.#passwords)
      options.encryption = {
        ...encryption,
        ...options.encryption,
        [name]: await fillPassword(encryption?.[name] ?? "", reader),
      };
    if (facturX !== undefined) options.facturX = (await this.#read(facturX, "Factur-X invoice", reader)).data;
    const own: Attachment[] = [];
    for (const { name, path } of attachments) {
      const file = await this.#read(path, "attachment", reader);
      own.push({ ...file, name: String((await fill("attachment's name", name)) ?? file.name) });
    }
    return own.length > 0 ? { ...options, attachments: [...fixedAttachments, ...own] } : options;
  }

  /** Data may name a file in the roots, or in the folder that the pattern itself starts with. */
  async #read(pattern: string, role: string, reader: PatternReader): Promise<{ name: string; data: Uint8Array }> {
    if (!isPattern(pattern)) return { name: basename(pattern), data: reader.bytes(pattern, `the ${role}`) };
    const path = await reader.fill({ name: `The ${role}'s path`, text: pattern });
    const [ownFolder] = /^.*[/\\]/s.exec(pattern.slice(0, pattern.search(TAGS))) ?? [];
    const folders = [...toList(ownFolder), ...this.#roots];
    const location = new Roots(folders).locate(path);
    if (location.status === "found")
      return { name: basename(path), data: reader.bytes(location.realPath, `the ${role}`) };
    const fault =
      location.status === "missing"
        ? "was not found"
        : `lies outside ${folders.join(" and ")}. To read it, add to root (--root)`;
    throw badRecord(`The ${role} ${JSON.stringify(path)} ${fault}.`);
  }
}
