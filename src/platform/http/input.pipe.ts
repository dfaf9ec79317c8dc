import { type ArgumentMetadata, Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { readBody } from './body.js';
import { readDto } from './read-dto.js';

/** Turns every query, path and body that a handler declares as a class into that class. */
@Injectable()
export class InputPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    // Any other type belongs to a pipe of the handler's own.
    const isDto = metatype !== undefined && metatype !== Object;
    const sent = type === 'body' ? readBody(value) : value;
    if (type === 'custom' || !isDto) return sent;
    return readDto(metatype as Type<object>, sent, type === 'body' ? 'property' : 'parameter');
  }
}
