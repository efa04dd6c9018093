#pragma once

#include "ui/theme/fleet_entry.h"
#include "ui/theme/keyed_model.h"

#include <QWidget>

#include <unordered_map>

class QMenu;

namespace watchdeck {

class Desk;

/// The desk's fleet, filtered. A row reads `name, state, what comes next, particulars`.
class FleetModel : public KeyedModel {
    Q_OBJECT

public:
    FleetModel(const Desk& desk, QObject* parent);

    void setFilter(const QString& text);
    [[nodiscard]] const FleetEntry* entryAt(const QModelIndex& index) const;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    void refresh();

    const Desk& m_desk;
    QString m_filter;
    std::unordered_map<Key, std::size_t> m_places; ///< In the desk's list.
};

/// Every vessel of the register and every unit that is in none, most urgent first.
class FleetPanel : public QWidget {
    Q_OBJECT

public:
    explicit FleetPanel(Desk& desk);
    /// Adding, importing, exporting and the phrasebook.
    [[nodiscard]] QMenu* menu() const { return m_menu; }

private:
    QMenu* m_menu;
};

} // namespace watchdeck
