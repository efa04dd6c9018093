#pragma once

#include "ui/desk/tab_page.h"

class QPushButton;

namespace watchdeck::gmdss {
struct Duty;
}

namespace watchdeck {

/// Tests that come round, and the dates on batteries and releases.
class DutiesPage : public TabPage {
public:
    explicit DutiesPage(Desk& desk);

    void refresh() override;

private:
    [[nodiscard]] const gmdss::Duty* chosen() const;
    void enableButtons();
    void add();
    void signOff();
    void remove();

    TextTable* m_table;
    QPushButton* m_signOff;
    QPushButton* m_remove;
};

} // namespace watchdeck
