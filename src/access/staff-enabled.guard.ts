import { type CanActivate, Injectable } from '@nestjs/common';
import { forbidden } from '../platform/common/app-error.js';
import { KeysService } from './keys.service.js';

@Injectable()
export class StaffEnabledGuard implements CanActivate {
  constructor(private readonly keys: KeysService) {}

  canActivate(): boolean {
    if (this.keys.isOpen)
      throw forbidden('Staff exist only while OPERATOR_KEY is set.', 'NO_OPERATOR_KEY');
    return true;
  }
}
