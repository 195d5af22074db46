import { InjectKaal, type Kaal, KaalJob } from '@kaal/nest';
import { Controller, HttpCode, Inject, Injectable, Logger, Param, Post } from '@nestjs/common';

@Injectable()
export class Mailer {
  send(subject: string): void {
    Logger.log(`mailed ${subject}`, Mailer.name);
  }
}

@Controller('subscriptions')
export class Receipts {
  // tsx emits no parameter types, so each token is named.
  constructor(
    @InjectKaal() private readonly kaal: Kaal,
    @Inject(Mailer) private readonly mailer: Mailer,
  ) {}

  @Post(':id/receipt')
  @HttpCode(202)
  async request(@Param('id') subscription: string): Promise<{ id: string }> {
    const { id } = await this.kaal.enqueue('receipt', { subscription });
    return { id };
  }

  @KaalJob('receipt', { maxAttempts: 5 })
  send({ subscription }: { subscription: string }): void {
    this.mailer.send(`the receipt of subscription ${subscription}`);
  }
}
