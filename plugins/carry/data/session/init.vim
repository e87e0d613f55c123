" Named by $VIMINIT. Reads the config that the account has for Vim or Neovim, and then the one that came along.

" Only a Vim without expressions runs these lines, and it passes over all that follow.
silent! while 0
  set nocompatible
  silent! source ~/.vimrc
  silent! source $MYSHELL_CARRIED/.vimrc
silent! endwhile

if 1
  if &compatible
    set nocompatible
  endif

  function! s:SourceFirst(files)
    for file in a:files
      if filereadable(file)
        let $MYVIMRC = file
        execute 'source' fnameescape(file)
        return 1
      endif
    endfor
  endfunction

  function! s:Configs(home, config)
    if has('nvim')
      return [a:config . '/nvim/init.lua', a:config . '/nvim/init.vim']
    endif
    return [a:home . '/.vimrc', a:home . '/.vim/vimrc', a:config . '/vim/vimrc', a:home . '/.exrc']
  endfunction

  let s:session = expand('<sfile>:p:h')
  let s:home = s:session . '/home'
  let s:config = empty($XDG_CONFIG_HOME) ? $HOME . '/.config' : $XDG_CONFIG_HOME
  let s:found = s:SourceFirst([s:session . '/account.vim'] + s:Configs($HOME, s:config))

  for s:folder in has('nvim') ? ['/.config/nvim'] : ['/.config/vim', '/.vim']
    if isdirectory(s:home . s:folder)
      let &runtimepath = s:home . s:folder . ',' . &runtimepath . ',' . s:home . s:folder . '/after'
      if exists('+packpath')
        let &packpath = s:home . s:folder . ',' . &packpath
      endif
    endif
  endfor

  if !s:SourceFirst(s:Configs(s:home, s:home . '/.config')) && !s:found && !has('nvim')
    runtime defaults.vim
  endif

  " A config may name folders that this host lacks, and Vim saves no file without a place for its backup.
  " Swap files must outlive the session, to be of use after a lost connection. Neovim makes such folders itself.
  if !has('nvim')
    let &backupdir .= ',' . s:session
    set directory+=. directory+=/var/tmp directory+=/tmp
  endif
endif
