<script lang="ts">
  import { localPath, t } from '../i18n/language.ts';
  import { SHELL } from './words.ts';
</script>

<footer class="screen-only">
  <div class="page">
    <p>{t(SHELL.about)}</p>
    <p>{t(SHELL.privacy)} <a href={localPath('/docs/workbench')}>{t(SHELL.privacyLink)}</a></p>
  </div>
</footer>

<style>
  footer {
    padding-block: 24px 32px;
    border-top: 1px solid var(--rule);
    color: var(--soft);
    font-size: 13px;
  }
  .page {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 6px 40px;
  }
</style>
