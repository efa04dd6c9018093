#pragma once

#include <QWidget>

class QGridLayout;

namespace watchdeck {

/// Rows of a name and its value, updated in place so that selected text stays selected.
class FactSheet : public QWidget {
public:
    struct Row {
        QString name;
        QString value; ///< A row with none is left out.
        bool isStale = false;
    };

    FactSheet();
    explicit FactSheet(int nameWidth);
    void setRows(QList<Row> rows);

private:
    QGridLayout* m_grid;
    int m_nameWidth;
};

} // namespace watchdeck
