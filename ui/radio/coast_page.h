#pragma once

#include "core/geo/position.h"
#include "ui/desk/tab_page.h"

namespace watchdeck {

/// The coast stations whose cover makes the sea areas.
class CoastPage : public TabPage {
public:
    CoastPage(Desk& desk, const std::function<void(Position, double)>& show);

    void refresh() override;
    void importFile(const QString& path);

private:
    TextTable* m_table;
};

} // namespace watchdeck
