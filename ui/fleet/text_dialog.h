#pragma once

#include "core/watch/monitoring/commands.h"
#include "ui/theme/fleet_entry.h"
#include "ui/theme/form_dialog.h"

class QComboBox;
class QLineEdit;

namespace watchdeck {

class Desk;

/// A text for a base unit or personal device: free, canned with values, or dictionary words.
class TextDialog : public FormDialog {
    Q_OBJECT

public:
    TextDialog(Desk& desk, const FleetEntry& entry, QWidget* parent);

private:
    /// The kinds that are no canned message, in place of its number.
    static constexpr int kFree = -1;
    static constexpr int kDictionary = -2;

    /// Also gives the text as it will be read on board.
    [[nodiscard]] Result<SendText> read(std::string& written) const;
    [[nodiscard]] Result<void> readWords(SendText& command, std::string& written) const;
    void showKind();
    void preview();

    Phrasebook m_phrasebook;
    std::string m_subject;
    QComboBox* m_to;
    QComboBox* m_kind;
    QLineEdit* m_text;
    QComboBox* m_words;
    QLabel* m_preview;
};

} // namespace watchdeck
