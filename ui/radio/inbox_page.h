#pragma once

#include "ui/desk/tab_page.h"

class QCheckBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace watchdeck::gmdss {
struct Notice;
}

namespace watchdeck {

/// NAVTEX and SafetyNET messages: the list, and the one that is being read.
class InboxPage : public TabPage {
public:
    explicit InboxPage(Desk& desk);

    void refresh() override;

private:
    [[nodiscard]] const gmdss::Notice* chosen() const;
    void showMessage();
    void editFilter();
    void withdraw();
    void markAllRead();

    TextTable* m_table;
    QLabel* m_title;
    QLabel* m_facts;
    QLabel* m_doubts;
    QPlainTextEdit* m_text;
    QCheckBox* m_showsAll;
    QPushButton* m_withdraw;
};

} // namespace watchdeck
