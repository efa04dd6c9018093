#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace watchdeck {

class Desk;
class TextTable;

/// A page of the Radio panel.
class RadioPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RadioPage)

public:
    explicit RadioPage(Desk& desk)
        : m_desk(desk)
    {
    }

    /// Called while it is in view, whenever the radio desk's state has changed.
    virtual void refresh() = 0;
    /// Its buttons, which stand beside the tabs.
    [[nodiscard]] QWidget* tools() const { return m_tools; }

protected:
    void layOut(std::initializer_list<QWidget*> tools, QWidget* body);

    Desk& m_desk;
    QWidget* m_tools = new QWidget;
};

} // namespace watchdeck
