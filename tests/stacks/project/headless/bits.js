import { mount } from 'svelte';
import Bits from './Bits.svelte';

mount(Bits, { target: document.querySelector('main') });
