import { Module } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { BrokenInput } from './client-error.handler.js';
import { InputPipe } from './dto.pipe.js';
import { ProblemFilter } from './problem.filter.js';
import { RequestHooks } from './request-hooks.js';
import { StreamedReplies } from './streamed-replies.js';

@Module({
  providers: [
    ProblemFilter,
    BrokenInput,
    RequestHooks,
    StreamedReplies,
    { provide: APP_FILTER, useExisting: ProblemFilter },
    { provide: APP_PIPE, useClass: InputPipe },
  ],
})
export class HttpModule {}
