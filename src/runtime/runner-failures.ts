// A runner may throw its failures as plain errors, which only its adapter can tell from faults.
import { shared } from './shared.js'

type Recogniser = (error: object) => boolean

const slot = shared<{ recognise?: Recogniser }>('runner-failures', () => ({}))

export function recogniseFailuresBy(recognise: Recogniser): void {
  slot().recognise = recognise
}

export const isRunnersFailure = (error: object): boolean => slot().recognise?.(error) ?? false
