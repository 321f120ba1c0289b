// Slips under `resolves`. Vitest 3 and 4 drop a handler's type parameters there, so they cannot see these.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { sale } from './support.js'

// @ts-expect-error -- the subject has no key stauts
void expect(Promise.resolve(sale)).resolves.to(is.include({ stauts: 1 }))
// @ts-expect-error -- qty cannot be a string
void expect(Promise.resolve(sale)).resolves.not.to(is.include({ qty: '1' }))
// @ts-expect-error -- the subject has no key qyt
void expect(Promise.resolve(sale)).resolves.toHaveAttributes({ qyt: 1 })
