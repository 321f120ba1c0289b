// Whether the project has imported expect-rspec/strict.

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- on.d.ts fills this in
  namespace ExpectRspec {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface Settings {}
  }
}

/** It has no type parameter, so a type that tests it is settled once, where it is declared. */
export type IsStrict = 'strict' extends keyof ExpectRspec.Settings ? true : false

/** A type argument that only strict types need. Without them it is `any`, which fits every other. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type IfStrict<Type> = IsStrict extends true ? Type : any
