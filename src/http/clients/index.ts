// The clients whose replies are known. Each is told by its shape, and none is imported.
import { isObject, isThenable, orElse } from '../../matchers/kit.js'
import type { Client } from '../reply.js'
import { axios, replyRejectedForStatus } from './axios.js'
import { fetch } from './fetch.js'
import { inject } from './inject.js'
import { playwright } from './playwright.js'
import { supertest } from './supertest.js'

const CLIENTS: readonly Client[] = [fetch, supertest, axios, inject, playwright]

export const clientOf = (value: unknown): Client | undefined =>
  isObject(value) ? CLIENTS.find((client) => orElse(() => client.is(value), false)) : undefined

/** What a promise gives. Its error is thrown on, unless axios made that of a reply for its status alone. */
export async function settled(subject: unknown): Promise<{ value: unknown }> {
  try {
    return { value: isThenable(subject) ? await subject : subject }
  } catch (error) {
    const value = replyRejectedForStatus(error)
    if (value) return { value }
    throw error
  }
}
