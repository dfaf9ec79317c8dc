import { describeDeviceDays } from '../support/device-days.js';

describeDeviceDays('service');
