// The recipe of docs/stacks.md. The templates are compiled in the browser, which spares the tests Angular's command line.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet, withHashLocation, withViewTransitions } from '@angular/router';
import { init } from 'xyz-motion';

const Home = Component({
  selector: 'app-home',
  imports: [RouterLink],
  template: `
    <button (click)="isShown.set(!isShown())">Toggle</button>
    @if (isShown()) {
      <p id="note" animate.enter="xyz-in" animate.leave="xyz-out" [attr.xyz]="phrase">Saved</p>
    }
    <button (click)="names.set(['c', 'd', 'a'])">Change</button>
    <ul data-xyz-group xyz="fade ease-linear duration-30">
      @for (name of names(); track name) {
        <li>{{ name }}</li>
      }
    </ul>
    <a routerLink="/next">Next</a>`,
})(
  class {
    phrase = 'fade ease-linear duration-30';
    isShown = signal(false);
    names = signal(['a', 'b', 'c']);
  },
);

const Next = Component({ selector: 'app-next', template: '<h1>Second page</h1>' })(class {});
const App = Component({ selector: 'main', imports: [RouterOutlet], template: '<router-outlet />' })(class {});

const routes = [
  { path: '', component: Home },
  { path: 'next', component: Next },
];

init();
await bootstrapApplication(App, {
  providers: [provideRouter(routes, withHashLocation(), withViewTransitions({ skipInitialTransition: true }))],
});
