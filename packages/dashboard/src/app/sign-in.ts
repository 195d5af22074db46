import { type ApiError, request } from './api';
import { preference } from './preferences';

document.documentElement.dataset.theme = preference('theme') ?? '';

const form = document.querySelector('form');
form?.addEventListener('submit', async (event) => {
  event.preventDefault();
  try {
    await request('sign-in', { token: new FormData(form).get('token') });
    await request('api/status').catch(({ code }: ApiError) => {
      if (code === 'UNAUTHORIZED') throw new Error('The token is right, but the browser did not keep the cookie.');
    });
    // Reloading keeps the fragment, so a shared link opens where it points.
    location.reload();
  } catch (error) {
    form.querySelector('[role=alert]')?.replaceChildren((error as Error).message);
    form.querySelector('input')?.select();
  }
});
