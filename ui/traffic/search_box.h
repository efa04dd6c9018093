#pragma once

#include "core/geo/position.h"

#include <QStandardItemModel>
#include <QWidget>

class QCompleter;
class QLineEdit;

namespace watchdeck {

class Desk;

/// One box that finds a name, MMSI, call sign, fence or position.
class SearchBox : public QWidget {
    Q_OBJECT

public:
    static constexpr int kMaxResults = 12;

    explicit SearchBox(Desk& desk);

signals:
    void positionChosen(watchdeck::Position position);

private:
    void search(const QString& text);
    void offer(const QString& text, std::function<void()> action);
    void offerEcalls(const std::string& capitals);
    void choose(int row);

    Desk& m_desk;
    QLineEdit* m_field;
    QStandardItemModel m_results;
    QCompleter* m_completer;
    std::vector<std::function<void()>> m_actions;
};

} // namespace watchdeck
