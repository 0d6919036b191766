# Bash completion for chromabin. Names and options come from the program's own help and list.
# shellcheck shell=bash

# usage: _chromabin_listed HEADING, for the names under that heading of `chromabin list`
_chromabin_listed() {
    "${COMP_WORDS[0]}" list 2>/dev/null | sed -n "/^$1/,/^[A-Z]/s/^  \([a-z0-9:-]*\) .*/\1/p"
}

# usage: _chromabin_helped HEADING [COMMAND], for the names under that heading of the help
_chromabin_helped() {
    "${COMP_WORDS[0]}" "${@:2}" --help 2>/dev/null | sed -n "/^$1/,/^\$/s/^  \([a-z-]*\) .*/\1/p"
}

_chromabin() {
    local current=${COMP_WORDS[COMP_CWORD]} command=view words prefix='' files=''
    [[ $COMP_CWORD -gt 1 && " $(_chromabin_helped Commands | xargs) " == *" ${COMP_WORDS[1]} "* ]] &&
        command=${COMP_WORDS[1]}

    case ${COMP_WORDS[COMP_CWORD - 1]} in
    -a | --algorithm | --against)
        words="$(_chromabin_listed Algorithms) all"
        [[ $current != *,* ]] || prefix=${current%,*},
        ;;
    --format) words='svg tikz text html' ;;
    --break) words='main secondary bound' ;;
    --by) words='best decreasing increasing random' ;;
    --ratio) words='1.5 2 2.5' ;;
    --view) words='scale shelves paid stack auto' ;;
    --overlay) words='none lb2 cd walk chains small pairs' ;;
    --layout) words='cbp table m3u orlib bpplib' ;;
    --decimal) words='point comma' ;;
    *)
        if [[ $current == -* ]]; then
            words=$("${COMP_WORDS[0]}" "$command" --help 2>/dev/null |
                sed -n '/^Options/,/^$/p' | cut -c 1-25 | grep -oE -- ' --?[a-z-]+')
        elif [[ $command == gen ]]; then
            words=$(_chromabin_helped Families gen)
        else
            words="$(_chromabin_listed Lessons) $(_chromabin_listed Instances)"
            words+=" lecture $(_chromabin_listed 'The lecture')"
            [[ $COMP_CWORD -gt 1 ]] || words+=" $(_chromabin_helped Commands)"
            files=yes
        fi
        ;;
    esac

    mapfile -t COMPREPLY < <(
        compgen -P "$prefix" -W "$words" -- "${current#"$prefix"}"
        [[ -z $files ]] || compgen -f -- "$current"
    )
}

complete -o filenames -F _chromabin chromabin
