#pragma once

#include <watchdeck/link_plugin.h>

#include <QWidget>

#include <functional>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace watchdeck {

/// The editor for one field, with its help or its error beneath. The control that takes the focus
/// has the field's key as its object name.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    using Choices = std::function<QList<plugin::Choice>()>;

    FieldEditor(plugin::Field field, QVariant value, const Choices& choices);

    [[nodiscard]] const plugin::Field& field() const { return m_field; }
    /// Of the field's kind, unless what was typed is not. Invalid if it is left empty.
    [[nodiscard]] QVariant value() const;
    /// Empty brings the help back.
    void setError(const QString& message);

private:
    [[nodiscard]] QWidget* makeControl(const Choices& choices);
    void browse();

    plugin::Field m_field;
    QVariant m_initial;
    QCheckBox* m_check = nullptr;
    QComboBox* m_combo = nullptr;
    QLineEdit* m_line = nullptr;
    QLabel* m_help;
    QLabel* m_error;
};

} // namespace watchdeck
