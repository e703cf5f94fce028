/* global WOW */
if (document.querySelector('.wow')) {
  const wow = new WOW({ boxClass: 'wow', animateClass: 'animated', offset: 0, mobile: true, live: true });
  wow.init();
}
document.documentElement.classList.add('ready');
