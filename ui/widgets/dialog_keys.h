#pragma once

namespace dynomap {

/// From now on, every dialog opens with the focus in its first field, Enter always means its main
/// button, and text typed at a button does not press it. Else a space would close the dialog, and
/// the rest of the text would overwrite cells of the table behind it.
void superviseDialogs();

} // namespace dynomap
