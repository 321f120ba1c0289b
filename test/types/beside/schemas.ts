import { type } from 'arktype'
import { assertThat, matchSchema } from 'expect-rspec'
import * as valibot from 'valibot'
import { z } from 'zod'
import { atOnce, later, order, some, typeOf } from '../shared/support.js'

atOnce(expect(order).to(matchSchema(z.object({ id: z.string() }))))
atOnce(expect(order).to(matchSchema(type({ id: 'string' }))))
atOnce(expect(order).to(matchSchema(valibot.object({ id: valibot.string() }))))
later(expect(order).to(matchSchema(valibot.objectAsync({ id: valibot.string() }))))

const [byZod, byArk, byValibot] = some<unknown[]>()
assertThat(byZod, matchSchema(z.object({ id: z.string() })))
assertThat(byArk, matchSchema(type({ id: 'string' })))
assertThat(byValibot, matchSchema(valibot.object({ id: valibot.string() })))
typeOf([byZod.id, byArk.id, byValibot.id]).is<string[]>()
