#pragma once

#include "core/watch/gmdss/phrases.h"
#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QComboBox;
class QLineEdit;

namespace watchdeck {

class Desk;

/// The words to read out, filled from what is known.
class WordsDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(WordsDialog)

public:
    /// With no casualty named, it takes the selected one or else the first.
    WordsDialog(Desk& desk, gmdss::Phrase phrase, const std::string& casualty, QWidget* parent);

private:
    [[nodiscard]] gmdss::Phrase phrase() const;
    /// The one that is chosen, which for another kind of alert is made from that.
    [[nodiscard]] std::optional<gmdss::Casualty> casualty() const;
    void refresh();
    void log(const Done& done);

    Desk& m_desk;
    QComboBox* m_phrase;
    QComboBox* m_about;
    QLineEdit* m_message = nullptr;
    QLabel* m_words;
};

} // namespace watchdeck
