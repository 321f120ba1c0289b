import { type } from 'arktype'
import { matchSchema } from 'expect-rspec'
import * as valibot from 'valibot'
import { z } from 'zod'
import { atOnce, later, order } from '../shared/support.js'

atOnce(expect(order).to(matchSchema(z.object({ id: z.string() }))))
atOnce(expect(order).to(matchSchema(type({ id: 'string' }))))
atOnce(expect(order).to(matchSchema(valibot.object({ id: valibot.string() }))))
later(expect(order).to(matchSchema(valibot.objectAsync({ id: valibot.string() }))))
