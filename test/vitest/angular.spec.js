// Angular is published only as ES modules, which the shared specs cannot load under Jest.
import { signal } from '@angular/core'
import { expect, it } from '#runner'
import { change } from 'expect-rspec'

it("a change of Angular's signal is a change of what holds it", () => {
  const component = new (class {
    count = signal(0)
  })()
  expect(() => component.count.set(1)).to(change(() => component))
  expect(() => component.count.set(1)).not.to(change(() => component))
})
