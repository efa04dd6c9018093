#pragma once

#include "ui/desk/tab_page.h"

#include <QDate>

class QPushButton;

namespace watchdeck {

/// The radio log. Nothing in it is ever changed: a further entry corrects an earlier one.
class RadioLogPage : public TabPage {
public:
    explicit RadioLogPage(Desk& desk);

    void refresh() override;
    /// Every entry in the journal from the start of one UTC day to the end of another.
    void print(const QString& path, QDate first, QDate last);

private:
    void write(std::optional<int> corrects);
    void choosePrint();

    TextTable* m_table;
    QPushButton* m_correct;
};

} // namespace watchdeck
