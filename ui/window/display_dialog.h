#pragma once

#include "app/station/config/display.h"
#include "ui/theme/field_form.h"

namespace watchdeck {

/// Chooses the language and units of this screen, which go before those of the configuration.
class DisplayDialog : public FieldForm {
    Q_DECLARE_TR_FUNCTIONS(DisplayDialog)

public:
    /// Shows itself.
    explicit DisplayDialog(QWidget* parent);

    [[nodiscard]] static Display remembered();
};

} // namespace watchdeck
