#pragma once

class QMessageBox;

namespace dynomap {

/// From now on, every dialog opens with the focus in its first field, Enter always means its main
/// button, and text typed at a button does not press it. Else a space would close the dialog, and
/// the rest of the text would overwrite cells of the table behind it.
void superviseDialogs();

/// For a question that may come up while someone keys in rows without looking: no digit, Tab or
/// Enter answers it, until the left or right arrow has chosen a button.
void ignoreBlindTyping(QMessageBox& box);

} // namespace dynomap
