#!/usr/bin/env node
import { Chunks } from './chunks';

new Chunks(__dirname).start().main(process.argv.slice(2));
