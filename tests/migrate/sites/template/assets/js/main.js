/* global AOS */
(function () {
  'use strict';

  function aosInit() {
    AOS.init({
      duration: 600,
      easing: 'ease-in-out',
      mirror: false,
    });
  }

  window.addEventListener('load', () => {
    setTimeout(() => {
      document.querySelector('#preloader').remove();
      aosInit();
    }, 400);
  });
})();
