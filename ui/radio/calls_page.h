#pragma once

#include "ui/desk/tab_page.h"

namespace watchdeck::gmdss {
struct HeardCall;
}

namespace watchdeck {

/// The last DSC calls that were heard.
class CallsPage : public TabPage {
public:
    explicit CallsPage(Desk& desk);

    void refresh() override;

private:
    [[nodiscard]] const gmdss::HeardCall* chosen() const;

    TextTable* m_table;
};

} // namespace watchdeck
