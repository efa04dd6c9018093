#include "tests/app/console/name_inspector.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSlider>
#include <QTabBar>
#include <QTextEdit>
#include <gmock/gmock.h>

namespace watchdeck {

namespace {

template <class... Kinds>
bool isOneOf(const QObject* object)
{
    return (... || (qobject_cast<const Kinds*>(object) != nullptr));
}

bool isControl(const QObject* object)
{
    return isOneOf<QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit,
                   QPlainTextEdit, QSlider, QTextEdit>(object);
}

bool isPartOfQts(const QWidget& widget)
{
    for (const QObject* above = widget.parent(); above != nullptr; above = above->parent()) {
        if (isControl(above) || isOneOf<QFileDialog, QTabBar>(above)) {
            return true;
        }
    }
    return widget.window()->windowType() == Qt::Popup;
}

bool hasName(QWidget& widget)
{
    if (!widget.accessibleName().isEmpty()) {
        return true;
    }
    const auto labels = widget.window()->findChildren<QLabel*>();
    if (std::ranges::any_of(labels, [&](const QLabel* label) {
            return label->buddy() == &widget && !label->text().isEmpty();
        })) {
        return true;
    }
    // A combo box would pass with its value for a name.
    return isOneOf<QAbstractButton>(&widget) &&
           !QAccessible::queryAccessibleInterface(&widget)->text(QAccessible::Name).isEmpty();
}

std::string describe(const QWidget& widget)
{
    QString text = widget.property("placeholderText").toString() + " in \"" +
                   widget.window()->windowTitle() + "\":";
    for (const QObject* each = &widget; each != nullptr; each = each->parent()) {
        text += QString(" %1(%2)").arg(each->metaObject()->className(), each->objectName());
    }
    return text.toStdString();
}

} // namespace

NameInspector::NameInspector()
{
    qApp->installEventFilter(this);
}

NameInspector::~NameInspector()
{
    EXPECT_THAT(m_nameless, testing::IsEmpty()) << "Controls with no accessible name";
}

bool NameInspector::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::Paint) {
        return false;
    }
    // A list or an editor is painted through its viewport.
    const auto* area = qobject_cast<QAbstractScrollArea*>(watched->parent());
    auto* widget = qobject_cast<QWidget*>(
        area != nullptr && area->viewport() == watched ? watched->parent() : watched);
    if (isControl(widget) && !isPartOfQts(*widget) && !hasName(*widget)) {
        m_nameless.insert(describe(*widget));
    }
    return false;
}

} // namespace watchdeck
