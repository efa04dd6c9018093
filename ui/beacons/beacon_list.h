#pragma once

#include "ui/beacons/beacon_entry.h"
#include "ui/theme/keyed_model.h"

#include <map>

class QTableView;

namespace watchdeck {

class Desk;

/// Beacons, unread bursts and interferers, the most urgent first.
class BeaconList : public KeyedModel {
    Q_OBJECT

public:
    BeaconList(const Desk& desk, QObject* parent);

    /// A view of it, two lines a row.
    [[nodiscard]] QTableView* makeView();
    void setEntries(const std::vector<BeaconEntry>& entries);
    [[nodiscard]] std::optional<Key> rowKeyOf(const std::string& key) const;
    [[nodiscard]] std::optional<BeaconEntry> entryOf(Key key) const;

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    const Desk& m_desk;
    std::map<Key, std::string> m_keys;
};

} // namespace watchdeck
