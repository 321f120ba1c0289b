// The web's classes for text and URLs. Jest's jsdom environment lacks the first two, so Node's own come first.
import { orElse, propertyOf } from '../matchers/kit.js'
import { nodeExport } from '../runtime/platform.js'

interface Classes {
  TextDecoder: new (
    charset: string,
    options: { fatal: boolean },
  ) => { readonly encoding: string; decode(bytes: Uint8Array, options: { stream: boolean }): string }
  TextEncoder: new () => { encode(text: string): Uint8Array }
  URL: new (url: string, base?: string) => { readonly href: string }
}

const classNamed = <Name extends keyof Classes>(module: string, name: Name): Classes[Name] =>
  nodeExport<Classes[Name]>(module, name) ?? (propertyOf(globalThis, name) as Classes[Name])

/** It throws on bytes that are not text. Undefined for a charset that is not known. */
export const decoderFor = (charset: string): InstanceType<Classes['TextDecoder']> | undefined =>
  orElse(() => new (classNamed('util', 'TextDecoder'))(charset, { fatal: true }), undefined)

export const utf8Of = (text: string): Uint8Array => new (classNamed('util', 'TextEncoder'))().encode(text)

/** The absolute URL, or undefined if there can be none. */
export const resolveUrl = (url: string, base?: string): string | undefined =>
  orElse(() => new (classNamed('url', 'URL'))(url, base).href, undefined)

export const isBrowser = (): boolean => !nodeExport('util', 'TextDecoder')
