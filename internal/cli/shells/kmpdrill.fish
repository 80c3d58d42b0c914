# Completion of kmpdrill for fish: kmpdrill completion fish | source

function __kmpdrill_complete
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l lines (command kmpdrill __complete ":$typed" $words[2..] 2>/dev/null)
    string join \n -- $lines[2..]
    set -l flag (string match -r -- '^--[^=]+=' "$typed"; or echo)
    set -l path (string replace -r -- '^--[^=]+=' '' "$typed")
    switch "$lines[1]"
        case files
            string join \n -- "$flag"(__fish_complete_path "$path")
        case folders
            string join \n -- "$flag"(__fish_complete_directories "$path" '')
    end
end

complete -c kmpdrill -e
complete -c kmpdrill -f -k -a '(__kmpdrill_complete)'
