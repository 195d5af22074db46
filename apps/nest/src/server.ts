import { KaalModule } from '@kaal/nest';
import { Logger, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Mailer, Receipts } from './receipts';
import { Renewals } from './renewals';

const port = Number(process.env.PORT ?? 3000);
const token = process.env.KAAL_TOKEN ?? crypto.randomUUID();

@Module({
  imports: [
    // Where ScheduleModule.forRoot() was.
    KaalModule.forRoot({
      database: process.env.KAAL_BACKEND_URL ? undefined : 'file:.kaal/demo.db',
      enableLogDispatchRegistry: true,
      routes: { token },
    }),
  ],
  controllers: [Receipts],
  providers: [Mailer, Renewals],
})
class AppModule {}

const app = await NestFactory.create(AppModule);
await app.enableShutdownHooks().listen(port, '127.0.0.1');
Logger.log(`Dashboard: http://127.0.0.1:${port}/kaal/${process.env.KAAL_TOKEN ? '' : ` (token: ${token})`}`);
