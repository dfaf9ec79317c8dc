import { Reflector } from '@nestjs/core';

/** Opens a route to anyone, or to a machine's own key. A route without it is the operator's alone. */
export const Access = Reflector.createDecorator<'public' | 'machine'>();
