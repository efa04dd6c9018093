#pragma once

#include "ui/links/link_saver.h"

#include <QDialog>

class QLabel;
class QStackedWidget;

namespace watchdeck {

class LinkForm;

/// Adds or edits a link. Open it with show(): it is never modal, and deletes itself on closing.
class LinkDialog : public QDialog {
    Q_OBJECT

public:
    LinkDialog(std::optional<LinkConfig> existing, LinkSaver saver, QWidget* parent);

    /// For a new link, in place of "Receiver".
    void suggestName(const QString& name);
    /// Saves and closes, or shows why it cannot.
    void accept() override;

private:
    [[nodiscard]] QWidget* makeTypeList();
    [[nodiscard]] LinkForm* currentForm() const;
    void chooseForm(int index);
    void showError(const QString& message);

    std::optional<LinkConfig> m_existing;
    LinkSaver m_saver;
    QList<LinkForm*> m_forms;
    QStackedWidget* m_pages;
    QLabel* m_error;
};

} // namespace watchdeck
