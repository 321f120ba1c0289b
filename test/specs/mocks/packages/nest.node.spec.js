import 'reflect-metadata'
import { Inject, Injectable } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { expect, it } from '#runner'
import { allow, double, haveReceived, instanceDouble, receive, spy } from 'expect-rspec/mocks'

class Mailer {
  onModuleInit() {
    throw new Error('It connected.')
  }
  send() {}
}

class Users {
  constructor(prisma, mailer, log) {
    Object.assign(this, { prisma, mailer, log })
  }

  async greetAll() {
    for (const { email } of await this.prisma.user.findMany()) this.mailer.send(email)
    this.log.info('greeted')
  }
}

Injectable()(Users)
for (const [index, token] of ['Prisma', Mailer, 'Log'].entries()) Inject(token)(Users, undefined, index)

it('doubles are the providers of a NestJS module, which starts and closes', async () => {
  const [prisma, mailer, log] = [double('Prisma'), instanceDouble(Mailer), spy('Log')]
  const providers = [
    Users,
    Mailer,
    { provide: 'Prisma', useValue: prisma },
    { provide: 'Log', useFactory: async () => log },
  ]
  const module = await Test.createTestingModule({ providers }).overrideProvider(Mailer).useValue(mailer).compile()
  allow(prisma.user).to(receive('findMany').andResolve([{ email: 'ann' }]))
  allow(prisma).to(receive('onModuleDestroy'))
  expect(mailer).to(receive('send').with('ann'))

  await module.init()
  await module.get(Users).greetAll()
  await module.close()

  expect(log).to(haveReceived('info').with('greeted'))
  expect(prisma).to(haveReceived('onModuleDestroy'))
})
